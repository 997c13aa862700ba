import { join } from 'node:path'
import { products } from '../conformance/products.ts'
import type { Running } from './listen.ts'
import { startPostgres } from './postgres.ts'
import { answersAt, freeAddress, install, startSite } from './programs.ts'

/** PostGraphile over the tables `products` and `nothings`. Its `url` is the GraphQL endpoint. */
export function startPostGraphile(): Promise<Running> {
  return startSite('the package postgresql', async (site) => {
    const home = await install('postgraphile')
    const database = await startPostgres(site)
    await database.sql(`
      create table products (
        id serial primary key, title text not null check (title <> ''), color text,
        price int not null check (price >= 0), description text
      );
      create table nothings (like products including all);
      insert into products
        select * from json_populate_recordset(null::products, $$${JSON.stringify(products())}$$);
      select setval('products_id_seq', max(id)) from products;
      create function "products_from"(minimum int) returns setof products
        as 'select * from products where price >= minimum order by id' language sql stable;
    `)
    const { hostname, port, origin } = await freeAddress()
    const cli = join(home, 'node_modules/postgraphile/cli.js')
    const flags = ['-n', hostname, '-p', port, '--disable-graphiql', '--disable-query-log']
    await site.start([process.execPath, cli, '-c', database.url, ...flags], answersAt(origin))
    return { url: `${origin}/graphql` }
  })
}
