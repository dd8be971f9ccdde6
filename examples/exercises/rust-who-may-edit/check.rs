/// The owner and the editors may edit
#[behaviour]
fn allowed() {
    returns!(may_edit(&Visitor::Owner), true);
    returns!(may_edit(&Visitor::Staff(Role::Editor)), true);
}

/// Nobody else may
#[behaviour]
fn refused() {
    returns!(
        may_edit(&Visitor::Staff(Role::Reader)),
        false
    );
    returns!(
        may_edit(&Visitor::Staff(Role::Suspended)),
        false
    );
    returns!(may_edit(&Visitor::Anonymous), false);
}

/// A new kind of visitor stops `may_edit` compiling
#[new_variant(Visitor, Crawler, may_edit)]
fn new_visitor() {}

/// A new role stops `may_edit` compiling
#[new_variant(Role, Translator, may_edit)]
fn new_role() {}
