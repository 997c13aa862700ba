// CAP's own command loads this. The rows come as JSON in ROWS.
const cds = require('@sap/cds')

cds.on('bootstrap', (app) => {
  const listen = app.listen.bind(app)
  app.listen = (port) => Object.assign(listen(port, '127.0.0.1'), { keepAliveTimeout: 600_000 })
})

cds.on('served', async ({ Shop }) => {
  const { INSERT, SELECT, UPDATE } = cds.ql
  const { Products, Books, Countries } = Shop.entities
  const day = (id) => new Date(Date.UTC(2024, 0, id)).toISOString().slice(0, 10)
  const rows = JSON.parse(process.env.ROWS)
  await INSERT.into(Products).entries(
    rows.map(({ id, ...row }) => ({ ...row, ID: id, added: day(id) })),
  )
  await INSERT.into(Books).entries({ ID: 1, title: 'Bees' }, { ID: 2, title: 'Wasps' })
  await INSERT.into(Countries).entries({ code: 'NO', name: 'Norway' })

  Shop.on('discount', 'Products', async ({ subject, data }) => {
    await UPDATE(subject).with({ price: { '-=': data.by } })
    return SELECT.one.from(subject)
  })
})

module.exports = cds.server
