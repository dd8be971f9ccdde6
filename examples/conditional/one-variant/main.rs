enum Build {
    Queued,
    Passed,
    Failed { step: String },
}

fn notify(build: &Build) {
    if let Build::Failed { step } = build {
        //                 ^?
        println!("Build broke at {step}");
    }
}

fn main() {
    notify(&Build::Queued);
    notify(&Build::Passed);
    notify(&Build::Failed { step: "lint".into() });
}
