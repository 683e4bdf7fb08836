//! The interactive simulator: reads commands and shows the machine.

use std::io;
use std::ops::Range;
use std::process::ExitCode;

use ryacc_common::text;
use tm::{Console, Fault, FaultKind, Listing, Machine, Settings, State};

const HELP: &str = "\
g, go               run until the program halts
s, step [N]         execute one instruction, or N
t, trace            switch on or off the showing of each instruction that runs
r, registers        show the registers
i, imem [FROM [N]]  show one word of instruction memory, or N
d, dmem [FROM [N]]  show one word of data memory, or N
p, print            show the number of steps so far
c, clear, reset     clear the registers and data memory, to run again
h, help             show this list
q, quit             leave";

#[derive(Clone, Copy)]
enum Command {
    Go,
    Step,
    Trace,
    Registers,
    Instructions,
    Data,
    Steps,
    Reset,
    Help,
    Quit,
}

/// A command may be cut short; then the first name that fits counts.
const COMMANDS: [(&str, Command); 14] = [
    ("go", Command::Go),
    ("step", Command::Step),
    ("trace", Command::Trace),
    ("registers", Command::Registers),
    ("regs", Command::Registers),
    ("imem", Command::Instructions),
    ("dmem", Command::Data),
    ("print", Command::Steps),
    ("clear", Command::Reset),
    ("reset", Command::Reset),
    ("help", Command::Help),
    ("?", Command::Help),
    ("quit", Command::Quit),
    ("exit", Command::Quit),
];

pub struct Monitor<'a, 'm> {
    listing: &'a Listing<'a>,
    machine: &'m mut Machine<'a>,
    settings: Settings,
    console: Console<'static>,
    tracing: bool,
    /// How the program ended, until a reset.
    ending: Option<Result<(), Fault>>,
    /// Where `imem` and `dmem` go on when they are given no address.
    next_instruction: usize,
    next_data: usize,
}

impl<'a, 'm> Monitor<'a, 'm> {
    pub fn new(listing: &'a Listing<'a>, machine: &'m mut Machine<'a>, settings: Settings) -> Self {
        Self {
            listing,
            machine,
            settings,
            console: Console::interactive(),
            tracing: false,
            ending: None,
            next_instruction: 0,
            next_data: 0,
        }
    }

    /// Obeys commands until `quit`. The status is a failing one if the last run ended in a fault.
    pub fn converse(mut self) -> Result<ExitCode, FaultKind> {
        self.say("Tiny machine: g runs, h helps, q quits")?;
        while let Some(line) = self.console.read_command()? {
            match parse(&line) {
                Ok(Some((Command::Quit, _))) => break,
                Ok(Some((command, numbers))) => self.obey(command, &numbers)?,
                Ok(None) => {}
                Err(complaint) => self.say(&complaint)?,
            }
        }
        self.console.output.flush()?;
        Ok(if matches!(self.ending, Some(Err(_))) { ExitCode::FAILURE } else { ExitCode::SUCCESS })
    }

    fn obey(&mut self, command: Command, numbers: &[usize]) -> io::Result<()> {
        match command {
            Command::Go => self.execute(usize::MAX),
            Command::Step => self.execute(numbers.first().copied().unwrap_or(1)),
            Command::Trace => {
                self.tracing = !self.tracing;
                self.say(if self.tracing { "tracing is on" } else { "tracing is off" })
            }
            Command::Registers => {
                let registers = self.machine.registers().into_iter().enumerate();
                let shown: Vec<_> = registers.map(|(n, value)| format!("r{n} = {value}")).collect();
                self.say(&shown.join("  "))
            }
            Command::Instructions => {
                let words = self.machine.instruction_words();
                for address in self.window(self.next_instruction, numbers, words)? {
                    self.show_instruction("", address as i32)?;
                    self.next_instruction = address + 1;
                }
                Ok(())
            }
            Command::Data => {
                for address in self.window(self.next_data, numbers, self.machine.data().len())? {
                    self.say(&format!("{address:5}: {}", self.machine.data()[address]))?;
                    self.next_data = address + 1;
                }
                Ok(())
            }
            Command::Steps => self.say(&format!("{} steps", self.machine.steps())),
            Command::Reset => {
                *self.machine = Machine::new(&self.listing.code, self.settings);
                (self.ending, self.next_instruction, self.next_data) = (None, 0, 0);
                self.say("the machine is reset")
            }
            Command::Help => self.say(HELP),
            Command::Quit => Ok(()),
        }
    }

    fn execute(&mut self, steps: usize) -> io::Result<()> {
        if self.ending.is_some() {
            return self.say("the program has ended; `reset` makes it ready to run again");
        }
        for _ in 0..steps {
            if self.tracing {
                self.show_instruction("", self.machine.next_address())?;
            }
            match self.machine.step(&mut self.console) {
                Ok(State::Running) => {}
                Ok(State::Halted) => {
                    self.ending = Some(Ok(()));
                    return self.say(&format!("HALT after {} steps", self.machine.steps()));
                }
                Err(fault) => {
                    let message = self.listing.explain(&fault).message;
                    self.ending = Some(Err(fault));
                    return self.say(&printable(&message));
                }
            }
        }
        self.show_instruction("next ", self.machine.next_address())
    }

    /// The addresses that `[FROM [N]]` asks for, in a memory of `words` words.
    fn window(&mut self, next: usize, numbers: &[usize], words: usize) -> io::Result<Range<usize>> {
        let from = numbers.first().copied().unwrap_or(next);
        if from >= words {
            self.say(&format!("{from} is outside this memory, 0..{}", words - 1))?;
        }
        Ok(from..words.min(from.saturating_add(numbers.get(1).copied().unwrap_or(1))))
    }

    fn show_instruction(&mut self, lead: &str, address: i32) -> io::Result<()> {
        let Some(instruction) = self.machine.instruction(address) else { return Ok(()) };
        let comment = printable(self.listing.comment(address));
        self.say(format!("{lead}{address:5}: {instruction:<16} {comment}").trim_end())
    }

    fn say(&mut self, line: &str) -> io::Result<()> {
        writeln!(self.console.output, "{line}")
    }
}

/// A command with its numbers, or `None` for an empty line.
fn parse(line: &str) -> Result<Option<(Command, Vec<usize>)>, String> {
    let line = line.to_lowercase();
    let mut words = line.split_whitespace();
    let Some(word) = words.next() else { return Ok(None) };
    let Some(&(name, command)) = COMMANDS.iter().find(|(name, _)| name.starts_with(word)) else {
        return Err(format!("there is no command `{}`; `h` lists them", printable(word)));
    };
    let (most, wanted) = match command {
        Command::Step => (1, "a count"),
        Command::Instructions | Command::Data => (2, "an address and a count"),
        _ => (0, "nothing"),
    };
    match words.map(str::parse).collect::<Result<Vec<usize>, _>>() {
        Ok(numbers) if numbers.len() <= most => Ok(Some((command, numbers))),
        _ => Err(format!("`{name}` takes {wanted}")),
    }
}

/// Text from a file must not be able to drive the terminal.
fn printable(text: &str) -> String {
    text::readable(text).replace(char::is_control, " ")
}
