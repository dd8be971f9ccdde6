use std::fmt::{self, Display, Formatter};

trait Alert: Display {
    fn urgent(&self) -> bool;

    fn line(&self) -> String {
        let tag =
            if self.urgent() { "PAGE" } else { "LOG" };
        format!("[{tag}] {self}")
    }
}

enum Fault {
    Offline,
    DiskFilling { percent: u8 },
}

impl Alert for Fault {
    fn urgent(&self) -> bool {
        matches!(self, Self::Offline)
    }
}

impl Fault {
    fn text(&self) -> String {
        match *self {
            Fault::DiskFilling { percent } => {
                format!("Disk {percent}% full")
            }
            Fault::Offline => "Server offline".into(),
        }
    }
}

impl Display for Fault {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        write!(out, "{}", self.text())
    }
}
