@path: '/shop'
service Shop {
  aspect Product {
    title       : String @mandatory;
    color       : String;
    price       : Integer @assert.range: [0, 100000];
    description : String;
  }

  entity Products : Product { key ID : Integer; added : Date; } actions {
    action discount(by : Integer) returns Products;
  };
  entity Nothing : Product { key ID : Integer; }

  @cds.query.limit: { default: 10, max: 20 }
  entity Capped as projection on Products;

  entity Books {
    key ID      : Integer;
        title   : String;
        changed : Timestamp @odata.etag @cds.on.insert: $now @cds.on.update: $now;
  }
  entity Countries { key code : String; name : String; }
}
