struct Agent {
    name: String,
}

struct Chat {
    agent: Option<Agent>,
}
// ---cut---
fn sign(chat: &Chat, texts: &[&str]) -> Vec<String> {
    match &chat.agent {
        None => vec![],
        Some(agent) => texts
            // ^?
            .iter()
            .map(|text| format!("{}: {text}", agent.name))
            .collect(),
    }
}
// ---cut-after---
fn main() {
    let agent = Some(Agent { name: "Mei".into() });
    for line in sign(&Chat { agent }, &["Hello"]) {
        println!("{line}");
    }
}
