// @noRun
use std::io::{self, BufRead, BufReader, Read, Write};

#[derive(Debug)]
enum Route {
    Health,
    Photo { id: u32 },
    Export,
}

#[derive(Debug)]
enum Refusal {
    Malformed,
    Unknown,
}

fn parse(line: &str) -> Result<Route, Refusal> {
    let words: Vec<&str> = line.split(' ').collect();
    let [method, path, "HTTP/1.1"] = words[..] else {
        return Err(Refusal::Malformed);
    };
    let parts: Vec<&str> = path.split('/').collect();
    match (method, &parts[..]) {
        ("GET", ["", "health"]) => Ok(Route::Health),
        ("GET", ["", "photos", text])
            if let Ok(id) = text.parse::<u32>() =>
        {
            Ok(Route::Photo { id })
        }
        ("POST", ["", "export"]) => Ok(Route::Export),
        _ => Err(Refusal::Unknown),
    }
}

fn page(route: &Route) -> String {
    match route {
        Route::Health => "Up".into(),
        Route::Photo { id } => format!("Café, photo {id}"),
        Route::Export => "Exported".into(),
    }
}

fn serve(
    input: impl Read,
    output: &mut impl Write,
) -> io::Result<()> {
    let mut line = String::new();
    BufReader::new(input.take(1024))
        .read_line(&mut line)?;

    let (status, body) = match parse(line.trim_end()) {
        Ok(route) => ("200 OK", page(&route)),
        Err(Refusal::Malformed) => {
            ("400 Bad Request", String::new())
        }
        Err(Refusal::Unknown) => {
            ("404 Not Found", String::new())
        }
    };
    let response = format!(
        "HTTP/1.1 {status}\r\n\
         Content-Type: text/plain; charset=utf-8\r\n\
         Content-Length: {}\r\n\r\n{body}",
        body.len()
    );
    output.write_all(response.as_bytes())
}
// ---cut---
use std::net::TcpListener;

fn main() -> io::Result<()> {
    let listener = TcpListener::bind("127.0.0.1:8080")?;
    for stream in listener.incoming() {
        let stream = stream?;
        if let Err(why) = serve(&stream, &mut &stream) {
            eprintln!("Request failed: {why}");
        }
    }
    Ok(())
}
