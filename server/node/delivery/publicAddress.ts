import { BlockList, isIP } from 'node:net'

const NOT_PUBLIC_IPV4 = [
  '0.0.0.0/8', // this host
  '10.0.0.0/8',
  '100.64.0.0/10', // carrier-grade NAT
  '127.0.0.0/8',
  '169.254.0.0/16', // link-local
  '172.16.0.0/12',
  '192.0.0.0/24', // protocol assignments
  '192.0.2.0/24', // documentation
  '192.88.99.0/24', // 6to4 relays
  '192.168.0.0/16',
  '198.18.0.0/15', // benchmarks
  '198.51.100.0/24', // documentation
  '203.0.113.0/24', // documentation
  '224.0.0.0/3', // multicast, reserved and broadcast
]

/** The mapped form and NAT64's. Such an address leads to the IPv4 address in its last 32 bits. */
const IPV4_CARRIERS = ['::ffff:', '64:ff9b::']

function listOf(subnets: readonly string[]): BlockList {
  const list = new BlockList()
  for (const [network = '', bits] of subnets.map((subnet) => subnet.split('/')))
    list.addSubnet(network, Number(bits), isIP(network) === 4 ? 'ipv4' : 'ipv6')
  return list
}

const carried = (subnet: string): string[] =>
  IPV4_CARRIERS.map((prefix) => prefix + subnet.replace(/\d+$/, (bits) => String(96 + Number(bits))))

// Loopback, link-local, unique local and multicast all lie outside global unicast.
const ROUTED_IPV6 = listOf(['2000::/3', ...carried('0.0.0.0/0')])
const NOT_PUBLIC = listOf([
  ...NOT_PUBLIC_IPV4,
  ...NOT_PUBLIC_IPV4.flatMap(carried),
  '2001::/23', // protocol assignments, Teredo among them
  '2001:db8::/32', // documentation
  '2002::/16', // 6to4
  '3fff::/20', // documentation
])

/** Whether a webhook may be sent to this IP address. Anything that is not plainly one is refused. */
export function isPublicAddress(address: string): boolean {
  const version = isIP(address)
  if (version === 4) return !NOT_PUBLIC.check(address, 'ipv4')
  return (
    version === 6 && !address.includes('%') && ROUTED_IPV6.check(address, 'ipv6') && !NOT_PUBLIC.check(address, 'ipv6')
  )
}
