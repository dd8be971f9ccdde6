const keys = " 4827 ";
{
  const digits = keys.trim().length;
  console.log(`${digits} digits`);
}
