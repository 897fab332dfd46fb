//! Lexer, parser, lossless tree and formatter for .ship files.
