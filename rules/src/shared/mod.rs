pub mod impact;
pub mod sloshing;
