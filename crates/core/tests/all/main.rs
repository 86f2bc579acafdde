//! The integration tests, in one program so that shared code is compiled and linked once.

mod common;

mod census;
mod count;
mod definitions;
mod dots;
mod errors;
mod expressions;
mod files;
mod guesses;
mod limits;
mod notation;
mod partitions;
mod parts;
mod pipeline;
mod reading_back;
mod reference;
mod sessions;
mod streams;
mod tables;
mod theorems;
mod views;
