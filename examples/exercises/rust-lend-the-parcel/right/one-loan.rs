struct Parcel {
    code: String,
    scans: Vec<String>,
}

fn scan(parcel: &mut Parcel, place: &str) {
    parcel.scans.push(place.into());
}

fn status(parcel: &Parcel) -> String {
    format!("{}: {:?}", parcel.code, parcel.scans)
}

fn dispatch(code: &str) -> String {
    let parcel =
        &mut Parcel { code: code.into(), scans: vec![] };
    for place in ["depot", "van"] {
        scan(parcel, place);
    }
    status(parcel)
}
