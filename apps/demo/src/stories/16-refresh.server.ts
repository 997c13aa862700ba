import type { Backend } from '../server/backend.ts'
import { PRODUCT_COUNT } from '../server/catalogue.ts'
import type { Summary } from '../shop/types.ts'

const newest = [0, 1, 2, 3, 4].map((age) => `/products/${PRODUCT_COUNT - age}`)

export function serve({ shop, every }: Backend) {
  every(1000, () => {
    for (const href of newest) {
      // Other people may have removed it.
      const product = shop.get(href) as Summary | null
      if (product) shop.update(href, { price: product.price + 1 })
    }
  })
}
