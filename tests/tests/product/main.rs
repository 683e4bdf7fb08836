//! The product as a user meets it: its manual, its installer, and its manners with files.

mod completions;
mod files;
mod fixes;
mod install;
mod layers;
mod limits;
mod man_pages;
mod manual;
mod packages;
mod reference;
mod sources;
mod templates;
mod tiny;
