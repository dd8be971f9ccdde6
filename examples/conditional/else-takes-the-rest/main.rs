enum Build {
    Passed,
    Failed { step: String },
    TimedOut, // added later
}

fn badge(build: &Build) -> String {
    if let Build::Failed { step } = build {
        format!("failing at {step}")
    } else {
        "passing".into()
      //^^^^^^^^^ every other variant
    }
}

fn main() {
    let step = "lint".into();
    println!("{}", badge(&Build::Passed));
    println!("{}", badge(&Build::Failed { step }));
    println!("{}", badge(&Build::TimedOut));
}
