//! A session with the language server. Each message is a line `@@ METHOD FILE NUMBER...` and the text
//! up to the next such line:
//!
//! ```text
//! @@ didOpen g.y
//! %%
//! a: b;
//! @@ didChange g.y 1 3 1 4
//! 'c'
//! @@ hover g.y 1 0
//! ```
//!
//! The numbers are a range. The text is the document, the edit, the new name or the tools' calls. If it
//! is a JSON object, its fields replace those of the message, except for which document is meant.

use std::collections::HashMap;
use std::path::Path;

use lsp_server::{Connection, ErrorCode, Message, Notification, Request, RequestId};
use lsp_types::DidChangeTextDocumentParams;
use ryacc_lsp::server::{self, End};
use ryacc_lsp::text::{self, Encoding};
use ryacc_lsp::workers;
use serde_json::{Value, json};

use crate::files::{folder_with_grammar, names_no_other_file};
use crate::{Call, Target, grammar, scanner};

pub const SERVER: Target = Target { name: "server", run, seeds, words: dictionary };

const REQUESTS: [&str; 14] = [
    "codeAction",
    "completion",
    "definition",
    "documentHighlight",
    "documentSymbol",
    "foldingRange",
    "hover",
    "implementation",
    "inlayHint",
    "prepareRename",
    "references",
    "rename",
    "semanticTokens/full",
    "semanticTokens/range",
];
const NOTIFICATIONS: [&str; 4] = ["didOpen", "didChange", "didClose", "didSave"];
const CONFIGURE: &str = "workspace/didChangeConfiguration";
const CANCEL: &str = "$/cancelRequest";
const MOST_MESSAGES: usize = 24;

fn seeds() -> Vec<Vec<u8>> {
    let short = |specs: Vec<String>| specs.into_iter().filter(|spec| spec.len() < 700);
    let sessions = short(scanner::specs()).zip(short(grammar::specs())).enumerate();
    let sessions = sessions.map(|(number, (scanner, grammar))| {
        let (file, spec) = [("s.l", &scanner), ("g.y", &grammar)][number % 2];
        let line = spec.lines().position(|line| line == "%%").map_or(0, |marker| marker + 1);
        let mut session = format!("@@ didOpen s.l\n{scanner}\n@@ didOpen g.y\n{grammar}");
        for method in REQUESTS.iter().cycle().skip(number * 3 / 2).take(5) {
            session += &format!("\n@@ {method} {file} {line} {} 99 0\nfresh", number % 7);
        }
        session
            + &format!("\n@@ didChange {file} {line} 0 {line} 1\né\n@@ codeAction {file} 0 0 99 0")
    });
    sessions.map(String::into_bytes).collect()
}

fn dictionary() -> Vec<String> {
    let methods = REQUESTS.iter().chain(&NOTIFICATIONS).chain(&[CONFIGURE, CANCEL]);
    let heads =
        methods.flat_map(|it| ["s.l", "g.y"].map(|file| format!("\n@@ {it} {file} 1 1 2 2\n")));
    let others =
        ["\r\n", "\r", "\u{FEFF}", "utf-8", "4294967295", "{\"range\":null}", "flex -l\nbyacc"];
    let others = others.into_iter().map(str::to_owned);
    heads.chain(others).chain(scanner::dictionary()).chain(grammar::dictionary()).collect()
}

struct Session<'a> {
    client: Connection,
    folder: &'a Path,
    encoding: Encoding,
    /// The text of each open scanner, by its address.
    scanners: HashMap<String, String>,
}

fn run(input: &[u8]) -> bool {
    let script = format!("\n{}", String::from_utf8_lossy(input));
    let (name, encoding) = match script.contains("utf-8") {
        true => ("utf-8", Encoding::Utf8),
        false => ("utf-16", Encoding::Utf16),
    };
    let ((connection, client), folder) = (Connection::memory(), folder_with_grammar());
    let serving = workers::spawn("server", move || server::serve(&connection));
    let mut session = Session { client, folder: folder.path(), encoding, scanners: HashMap::new() };
    let nests = json!({"documentSymbol": {"hierarchicalDocumentSymbolSupport": name == "utf-16"}});
    let can = json!({"general": {"positionEncodings": [name]}, "textDocument": nests});
    session.ask("initialize", json!({"capabilities": can}));
    session.tell("initialized", json!({}));
    let messages = script.split("\n@@ ").skip(1).take(MOST_MESSAGES);
    let answered = messages.filter(|message| session.send(message)).count();
    session.ask("shutdown", Value::Null);
    session.tell("exit", Value::Null);
    assert!(matches!(serving.join(), Ok(End::Asked)));
    answered > 0
}

impl Session<'_> {
    /// Returns whether it was a request that had an answer.
    fn send(&mut self, message: &str) -> bool {
        let (head, text) = message.split_once('\n').unwrap_or((message, ""));
        let mut words = head.split(' ');
        let (method, file) = (words.next().unwrap_or_default(), words.next().unwrap_or_default());
        let numbers = Vec::from_iter(words.map(|word| word.parse::<i64>().unwrap_or(0)));
        let position =
            |at: usize| json!({"line": numbers.get(at), "character": numbers.get(at + 1)});
        let range = (numbers.len() >= 4).then(|| json!({"start": position(0), "end": position(2)}));
        let mut params = json!({
            "position": position(0),
            "range": range,
            "contentChanges": [{"range": range, "text": text}],
            "newName": text,
            "context": {"includeDeclaration": true, "diagnostics": [], "triggerKind": 1},
            "id": 1,
        });
        if let Ok(Value::Object(fields)) = serde_json::from_str(text) {
            fields.into_iter().for_each(|(key, value)| params[key] = value);
        }
        let address = |name| format!("file://{}/{name}", self.folder.display());
        let (uri, language) = match file {
            "s.l" | "t.l" => (address(file), "lex"),
            "g.y" | "h.y" => (address(file), "yacc"),
            _ => ("untitled:new".to_owned(), "yacc"),
        };
        params["textDocument"] =
            json!({"uri": uri, "languageId": language, "version": 1, "text": text});

        if NOTIFICATIONS.contains(&method) {
            if language == "yacc" || self.follow(method, uri, &params) {
                self.tell(&format!("textDocument/{method}"), params);
            }
        } else if method == CONFIGURE {
            self.configure(text);
        } else if method == CANCEL {
            self.tell(method, params);
        } else {
            return !self.ask(&format!("textDocument/{method}"), params).is_null();
        }
        false
    }

    /// Keeps up with the text of a scanner. Returns false if the server must not be given it.
    fn follow(&mut self, method: &str, uri: String, params: &Value) -> bool {
        let mut new = self.scanners.get(&uri).cloned().unwrap_or_default();
        match method {
            "didOpen" => {
                new = params["textDocument"]["text"].as_str().unwrap_or_default().to_owned()
            }
            "didChange" => {
                let params = serde_json::from_value::<DidChangeTextDocumentParams>(params.clone());
                for change in params.into_iter().flat_map(|params| params.content_changes) {
                    match change.range {
                        Some(range) => text::replace(&mut new, range, &change.text, self.encoding),
                        None => new = change.text,
                    }
                }
            }
            _ => {}
        }
        let is_confined = names_no_other_file(&new);
        self.scanners.extend(is_confined.then_some((uri, new)));
        is_confined
    }

    /// The first line of `text` calls rlex, and the second ryacc.
    fn configure(&self, text: &str) {
        let mut lines = text.lines();
        let calls = [(); 2].map(|()| Call::read(lines.next().unwrap_or_default()));
        if scanner::options(&calls[0]).is_some() {
            let [scanner, grammar] = calls.map(|Call { program, flags }| {
                json!({"name": program, "flags": Vec::from_iter(flags.iter().map(|it| it.to_str()))})
            });
            self.tell(CONFIGURE, json!({"settings": {"scanner": scanner, "grammar": grammar}}));
        }
    }

    fn tell(&self, method: &str, params: Value) {
        self.client.sender.send(Notification::new(method.to_owned(), params).into()).unwrap();
    }

    fn ask(&self, method: &str, params: Value) -> Value {
        let request = Request::new(RequestId::from(1), method.to_owned(), params);
        self.client.sender.send(request.into()).unwrap();
        loop {
            match self.client.receiver.recv().expect("the server answers") {
                Message::Response(response) => {
                    return response.response_result.unwrap_or_else(|error| {
                        assert_ne!(error.code, ErrorCode::InternalError as i32, "{error:?}");
                        Value::Null
                    });
                }
                other => {
                    assert!(!format!("{other:?}").contains("ryacc-lsp has a bug"), "{other:?}")
                }
            }
        }
    }
}
