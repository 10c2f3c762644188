//! Small quantised convolutional networks.
