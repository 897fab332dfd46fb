//! Edits that cure a finding, each tried out before it is offered.
