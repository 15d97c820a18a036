"""Raw eMarket messages."""

from xml.etree.ElementTree import fromstring

from core.actor import COMMAND_LINE
from core.services import accounts

MESSAGES = "http://www.markets.iso-ne.com/MUI/eMkt/Messages"


def token(world, name="trader", **options):
    return accounts.create_token(COMMAND_LINE, world.users[name], name="Tool", now=world.now, **options)[1]


def envelope(content, name="SubmitRegOffer", attributes=""):
    body = f'<{name} xmlns="{MESSAGES}" {attributes}>{content}</{name}>'
    return f'<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"><s:Body>{body}</s:Body></s:Envelope>'


def send(world, xml, secret=None, **headers):
    headers = {"Authorization": f"Token {secret or token(world)}", **headers}
    return world.browser(None).post("/emarket/", xml, "text/xml", headers=headers)


def reasons(response):
    return [each.text for each in fromstring(response.content).iter(f"{{{MESSAGES}}}Reason")]
