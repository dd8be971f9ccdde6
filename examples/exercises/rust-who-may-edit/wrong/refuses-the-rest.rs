// fails: A new kind of visitor
enum Role {
    Editor,
    Reader,
    Suspended,
}

enum Visitor {
    Owner,
    Staff(Role),
    Anonymous,
}

fn may_edit(visitor: &Visitor) -> bool {
    match visitor {
        Visitor::Owner => true,
        Visitor::Staff(Role::Editor) => true,
        _ => false,
    }
}
