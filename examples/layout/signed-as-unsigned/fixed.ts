const packet = new DataView(new ArrayBuffer(2));

// The outdoor sensor writes one degree below zero.
packet.setInt16(0, -1);

console.log(packet.getInt16(0));
