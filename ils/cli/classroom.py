"""The address that `--lan` prints."""

import ipaddress

import ifaddr
import segno


def classroom_addresses(port: int) -> list[str]:
    """This computer's addresses, the likeliest first: 172.x is usually a virtual adapter."""
    found = {ipaddress.IPv4Address(ip.ip) for adapter in ifaddr.get_adapters() for ip in adapter.ips if ip.is_IPv4}
    usable = [address for address in found if not (address.is_loopback or address.is_link_local)]
    return [f"http://{address}:{port}" for address in sorted(usable, key=lambda each: (each.packed[0] == 172, each))]


def announce_classroom(addresses: list[str]) -> None:
    if not addresses:
        print("Dieser Rechner ist in keinem Netz. Verbinden Sie ihn und starten Sie das Programm neu.", flush=True)
        return
    print(f"Adresse für das Klassenzimmer: {' oder '.join(addresses)}")
    try:
        segno.make(addresses[0]).terminal(compact=True, border=2)
    except UnicodeEncodeError:
        print("Dieses Fenster kann den QR-Code nicht zeigen. Er steht auch auf der Einladungsseite jeder Übung.")
    print(flush=True)
