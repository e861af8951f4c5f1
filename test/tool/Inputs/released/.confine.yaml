owner:
  - shop::Cart
  - shop::*Cache
rep: shop::Cart::Item
client: shop::Cart::note
view: shop::Cart::Cursor
module: shop::Cart::first
allow: shop::Cart::raw
checks: all,-readonly
rules: flow
no-error: true
