class Cursor {
  line = 1;

  static top(): Cursor {
    return new Cursor();
  }
}

const cursor = new Cursor();
cursor.line = 40;
console.log(cursor.line, Cursor.top().line);
