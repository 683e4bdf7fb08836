//! The back end for C parsers, deterministic or GLR. Its public modules also serve C++ parsers.

pub mod actions;
pub mod arrays;
mod berkeley;
pub mod derived;
mod descent;
pub mod friendly;
mod glr;
mod inlined;
pub mod interface;
pub mod kinds;
pub mod repair;
pub mod rules;
mod starts;
pub mod states;
pub mod tables;

use ryacc_common::files::Output;
use ryacc_common::template::Bindings;
use ryacc_runtime::c_drivers::parser as templates;

use crate::job::Job;
use crate::plan::Plan;

/// The parser, and its header if one is wanted.
pub fn write(job: Job<'_>, plan: &Plan<'_>) -> Vec<Output> {
    let mut bindings = bindings(job, plan, &rules::CSteps(job));
    let further = berkeley::bind(&mut bindings, job, plan);
    let name = &job.settings.files.parser;
    let parser = interface::finish(job, name, bindings.render(templates::PARSER));
    [parser].into_iter().chain(interface::header(job, &bindings)).chain(further).collect()
}

/// The values for all the templates of a C parser.
pub fn bindings(job: Job<'_>, plan: &Plan<'_>, steps: &impl rules::Steps) -> Bindings {
    let settings = job.settings;
    let mut bindings = interface::bindings(job);
    tables::bind_token_map(&mut bindings, job, &plan.token_map);
    tables::bind_tables(&mut bindings, job, plan);
    rules::bind_body(&mut bindings, job, plan, steps);
    friendly::bind(&mut bindings, job, plan);
    repair::bind(&mut bindings, job, plan, &repair::CAccess(job));
    starts::bind_starts(&mut bindings, job);
    bindings.flag("descends", plan.descent.is_some());
    if let Some(descent) = &plan.descent {
        descent::bind(&mut bindings, job, plan, descent);
    }
    if let Some(splits) = &plan.splits {
        glr::bind(&mut bindings, job, plan, splits);
    }
    bindings
        .flag("assumes_usual_locations", plan.survey.assumes_usual_locations())
        .flag("lac", plan.checks_lookahead)
        .flag("lac_memory_trace", settings.lac.as_ref().is_some_and(|lac| lac.trace_memory))
        .text("lac_capacity", settings.lac.as_ref().map_or("20", |lac| &lac.initial_capacity));
    bindings
}
