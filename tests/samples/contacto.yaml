Family:
  Mum:
    phone: +12025550143
    phone_1: 202 555 0199
    born: 1961-04-12
    shoe size: 040
    cv: FILE:/etc/hostname
    thumbnail: !!binary |
      R0lGODlhAQABAIAAAP///wAAACwAAAAAAQABAAACAkQBADs=
Friends:
  Zoë Käfer:
    boathouse: (202) 555-0144
    mother: REF:Family/Mum
    borrows: REF:Friends/Zoë Käfer/size
    size: REF:Family/Mum/shoe size
Nobody yet:
