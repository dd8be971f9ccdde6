const eggsIn = (boxes: number): number => {
  return boxes * 6;
};

console.log(eggsIn(4));
