type Minutes = { minutes: number };
type Position = { seconds: number };

function toPosition({ minutes }: Minutes): Position {
  return { seconds: minutes * 60 };
}

const intro = toPosition({ minutes: 2 });
const outro = toPosition({ minutes: 28 });
console.log(intro.seconds, outro.seconds);
