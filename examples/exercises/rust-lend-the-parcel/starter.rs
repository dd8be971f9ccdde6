struct Parcel {
    code: String,
    scans: Vec<String>,
}

fn scan(parcel: Parcel, place: &str) {
    parcel.scans.push(String::from(place));
}

fn status(parcel: Parcel) -> String {
    format!("{}: {:?}", parcel.code, parcel.scans)
}

fn dispatch(code: &str) -> String {
    let code = String::from(code);
    let parcel = Parcel { code, scans: vec![] };
    scan(parcel, "depot");
    scan(parcel, "van");
    status(parcel)
}
