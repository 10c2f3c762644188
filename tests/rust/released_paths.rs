//! Every path that has been released. The compiler is the test: this file only ever gains names.

#![expect(unused_imports)]

mod root {
    pub use sumpaths::{
        Alignment, Bounds, ChainCoder, Coefficient, Constraint, Contour, Corpus, Costs, Cyclic, CyclicMethod,
        Edge, Edit, EditModel, Embedding, Error, ErrorModel, Folded, Foreground, Form, Gradient, Idf, Ignore,
        Ink, Language, Lattice, Link, Links, Mask, Measure, Mode, Move, Neighbor, Outer, Passages, Point,
        Recognizer, Result, Scale, ScoreTable, Scores, Script, ShiftDistribution, Spacing, State, Structure,
        SubsequenceKernel, Symbol, Table, Theta, Trainer, Training, USUAL_CYCLIC_WEIGHT, USUAL_DELIMITERS,
        Values, VectorMeasure, Word, align, align_score, cheapest_alignment, cyclic_alignment, cyclic_bounds,
        cyclic_distance, cyclic_sop, cyclic_sop_distance, embedded_score, embedded_words, fit_cyclic_weight,
        free_energy, heatmap, indel_distance, lattice, lcs, lcs_indices, lcs_length, levenshtein,
        levenshtein_within, local_alignments, log_partition_gradient, maes_distance, most_accurate_alignment,
        normalized_sop_distance, osa_distance, paired_words, sample_alignments, score_table, sop_distance,
        sop_divergence, sop_graph, sop_score, sop_similarity, stochastic_distance, symbols,
        theta_for_entropy,
    };
}

mod gesture {
    pub use sumpaths::gesture::{
        Candidate, Confusion, Direction, Explanation, Options, Recognition, Recognizer, Rotation, Template,
        Tracing,
    };
}

mod learn {
    pub use sumpaths::learn::{
        Choice, Classifier, Dendrogram, Kernel, Matrix, Merge, Outliers, Preparation, Roc, Rule, SignTest,
        Validation, ValidationPlan, classical_mds, complete_linkage, cross_validate, outlier_scores, roc,
        sign_test,
    };
}

mod limits {
    pub use sumpaths::limits::{
        AFFINE_LATTICE_NODES, CELLS, CHAIN_STEPS, CLASSES, CORPUS_SEQUENCES, CORPUS_SYMBOLS, CYCLIC_CELLS,
        DICTIONARY_WORD, EXPANDED_STATES, GRAPH_EDGES, GRAPH_NODES, ITERATIONS, KERNEL_CELLS, LATTICE_NODES,
        LISTED_SYMBOLS, LOCAL_ALIGNMENTS, Limit, MATRIX_ENTRIES, MODEL_CELLS, MODEL_NODES, PARAMETERS,
        PIXELS, POINTS, SAMPLED_COLUMNS, SHIFTED_CELLS, STATES, STROKES, SYMBOLS, TABLE_SYMBOLS, TEMPLATES,
        WORDS,
    };
}
