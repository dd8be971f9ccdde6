// fails: A new fault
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

impl Display for Fault {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match self {
            Self::DiskFilling { percent } => {
                write!(f, "Disk {percent}% full")
            }
            _ => write!(f, "Server offline"),
        }
    }
}
