// fails: A new role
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
        Visitor::Staff(_) => false,
        Visitor::Anonymous => false,
    }
}
