#![no_main]

ryacc_fuzz::fuzz!(TM);
