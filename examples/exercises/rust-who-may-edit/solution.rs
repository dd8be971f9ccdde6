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
        Visitor::Staff(Role::Reader) => false,
        Visitor::Staff(Role::Suspended) => false,
        Visitor::Anonymous => false,
    }
}
