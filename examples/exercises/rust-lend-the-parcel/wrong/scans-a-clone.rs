// fails: `dispatch` reports
#[derive(Clone)]
struct Parcel {
    code: String,
    scans: Vec<String>,
}

fn scan(mut parcel: Parcel, place: &str) {
    parcel.scans.push(String::from(place));
}

fn status(parcel: Parcel) -> String {
    format!("{}: {:?}", parcel.code, parcel.scans)
}

fn dispatch(code: &str) -> String {
    let code = String::from(code);
    let parcel = Parcel { code, scans: vec![] };
    scan(parcel.clone(), "depot");
    scan(parcel.clone(), "van");
    status(parcel)
}
