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

impl Role {
    fn edits(&self) -> bool {
        match self {
            Self::Editor => true,
            Self::Reader | Self::Suspended => false,
        }
    }
}

fn may_edit(visitor: &Visitor) -> bool {
    match visitor {
        Visitor::Owner => true,
        Visitor::Staff(role) => role.edits(),
        Visitor::Anonymous => false,
    }
}
