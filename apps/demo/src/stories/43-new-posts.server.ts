import type { Backend } from '../server/backend.ts'
import { PRODUCT_COUNT, productOf } from '../server/catalogue.ts'

export function serve(backend: Backend) {
  let lastId = PRODUCT_COUNT
  backend.every(2500, () => backend.shop.create?.('/products', productOf(++lastId)))
}
