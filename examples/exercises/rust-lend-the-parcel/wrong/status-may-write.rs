// fails: `status` reads
struct Parcel {
    code: String,
    scans: Vec<String>,
}

fn scan(parcel: &mut Parcel, place: &str) {
    parcel.scans.push(String::from(place));
}

fn status(parcel: &mut Parcel) -> String {
    format!("{}: {:?}", parcel.code, parcel.scans)
}

fn dispatch(code: &str) -> String {
    let code = String::from(code);
    let mut parcel = Parcel { code, scans: vec![] };
    scan(&mut parcel, "depot");
    scan(&mut parcel, "van");
    status(&mut parcel)
}
