const NOTHING: Option<&[u8]> = None;

fn code(bytes: &[u8]) -> Option<&[u8]> {
    Some(bytes)
}

/// It returns the code without the marks or the counter
#[behaviour]
fn unwraps() {
    returns!(barcode(&[2, 7, 53, 48, 3]), code(&[53, 48]));
    returns!(
        barcode(&[2, 3, 2, 3, 10, 3]),
        code(&[2, 3, 10])
    );
    returns!(barcode(&[2, 0, 3]), code(&[]));
}

/// One newline may follow the end mark
#[behaviour]
fn newline() {
    returns!(
        barcode(&[2, 8, 57, 49, 52, 3, 10]),
        code(&[57, 49, 52])
    );
    returns!(barcode(&[2, 8, 3, 10]), code(&[]));
    returns!(barcode(&[2, 8, 57, 3, 10, 10]), NOTHING);
}

/// A frame with the wrong start or end gives `None`
#[behaviour]
fn marks() {
    returns!(barcode(&[1, 7, 53, 3]), NOTHING);
    returns!(barcode(&[1, 7, 53, 3, 10]), NOTHING);
    returns!(barcode(&[2, 7, 53, 48]), NOTHING);
    returns!(barcode(&[2, 7, 53, 10]), NOTHING);
    returns!(barcode(&[2, 7, 53, 3, 48]), NOTHING);
}

/// A frame that is too short gives `None`
#[behaviour]
fn short() {
    returns!(barcode(&[]), NOTHING);
    returns!(barcode(&[2]), NOTHING);
    returns!(barcode(&[2, 3]), NOTHING);
    returns!(barcode(&[2, 3, 10]), NOTHING);
}
