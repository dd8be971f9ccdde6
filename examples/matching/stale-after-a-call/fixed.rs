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
            let name = agent.name.clone();
            release(chat);
            println!("{name} left");
        }
    }
}

fn main() {
    let agent = Some(Agent { name: "Mei".into() });
    close(&mut Chat { agent });
}
