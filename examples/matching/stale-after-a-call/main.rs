struct Agent {
    name: String,
}

struct Chat {
    agent: Option<Agent>,
}
// ---cut---
fn release(chat: &mut Chat) {
    chat.agent = None;
}

fn close(chat: &mut Chat) {
    match &chat.agent {
        None => {}
        Some(agent) => {
            release(chat); //~ ERROR E0502
            println!("{} left", agent.name);
        }
    }
}

fn main() {
    let agent = Some(Agent { name: "Mei".into() });
    close(&mut Chat { agent });
}
