enum Build {
    Passed,
    Failed { step: String },
    TimedOut, // added later
}

fn badge(build: &Build) -> String {
    match build {
        Build::Failed { step } => {
            format!("failing at {step}")
        }
        Build::Passed => "passing".into(),
        Build::TimedOut => "timed out".into(),
    }
}

fn main() {
    let step = "lint".into();
    println!("{}", badge(&Build::Passed));
    println!("{}", badge(&Build::Failed { step }));
    println!("{}", badge(&Build::TimedOut));
}
