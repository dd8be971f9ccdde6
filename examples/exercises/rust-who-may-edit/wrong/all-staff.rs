// fails: Nobody else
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
        Visitor::Staff(_) => true,
        Visitor::Anonymous => false,
    }
}
