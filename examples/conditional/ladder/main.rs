struct Push {
    tag: Option<String>,
    main: bool,
    pull: Option<u32>,
}

fn deploy(push: &Push) {
    if let Some(tag) = &push.tag {
        println!("Release {tag}");
    } else if push.main {
        println!("Update staging");
    } else if let Some(number) = push.pull {
        println!("Preview pull request {number}");
    }
}

fn main() {
    let tag = Some("v2".into());
    deploy(&Push { tag, main: true, pull: None });
    deploy(&Push { tag: None, main: true, pull: Some(41) });
    deploy(&Push {
        tag: None,
        main: false,
        pull: Some(41),
    });
}
