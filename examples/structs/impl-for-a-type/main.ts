interface Playable {
  length(): number;
}

function announce(item: Playable) {
  console.log(`Up next: ${item.length() / 60} min`);
}
// ---cut---
class Episode implements Playable {
  seconds = 1800;

  length(): number {
    return this.seconds;
  }
}

announce(new Episode());
