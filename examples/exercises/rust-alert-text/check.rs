/// A fault prints its own text
#[behaviour]
fn prints() {
    returns!(Fault::Offline.to_string(), "Server offline");
    returns!(
        format!("{}", Fault::DiskFilling { percent: 91 }),
        "Disk 91% full"
    );
    returns!(
        format!("{}", Fault::DiskFilling { percent: 5 }),
        "Disk 5% full"
    );
}

/// `line` puts the tag before that text
#[behaviour]
fn lines() {
    returns!(
        Fault::Offline.line(),
        "[PAGE] Server offline"
    );
    returns!(
        Fault::DiskFilling { percent: 100 }.line(),
        "[LOG] Disk 100% full"
    );
}

/// Implementing `Alert` for a type with no `Display` does not compile
#[rejected(E0277)]
fn no_display() {
    struct Silent;
    impl Alert for Silent {
        fn urgent(&self) -> bool {
            false
        }
    }
}

/// A new fault stops `fmt` from compiling
#[new_variant(Fault, Overheating, fmt)]
fn new_fault() {}
