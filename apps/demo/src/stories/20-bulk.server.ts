import type { Backend } from '../server/backend.ts'

const TOWNS = ['Bergen', 'Cork', 'Delft', 'Ghent', 'Graz', 'Lyon', 'Porto', 'Turku']

export function serve(backend: Backend) {
  const parcels = Array.from({ length: 48 }, (_, index) => ({
    id: index + 1,
    title: `Parcel ${index + 1} to ${TOWNS[index % TOWNS.length]}`,
    status: 'Packing',
    isPaid: index % 5 !== 2,
  }))
  backend.mock({
    baseUrl: '/depot-api',
    data: { parcels },
    validate: (row) => row.status === 'Shipped' && !row.isPaid && { status: ['It is not paid.'] },
    actions: { pay: () => ({ isPaid: true }) },
  })
}
