class Guest {
  name = "Imran";
}

class Admin {
  #admin = true;
  name = "Ruth";
}

const admin: Admin = new Admin();
console.log(admin instanceof Admin);
