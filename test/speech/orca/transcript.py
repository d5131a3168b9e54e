"""A voice for Orca that writes a line of JSON for each thing said. `null` as the text is an interruption."""
import json
import os
import time

from orca import speechserver


def record(text):
    with open(os.environ["LACQUER_TRANSCRIPT"], "a", encoding="utf-8") as file:
        file.write(json.dumps({"at": time.time() * 1000, "text": text}) + "\n")


class SpeechServer(speechserver.SpeechServer):
    @staticmethod
    def getSpeechServer(info=None):
        return SpeechServer()

    def speak(self, text=None, acss=None, interrupt=True):
        record(text or "")

    def speakCharacter(self, character, acss=None):
        record(character)

    def stop(self):
        record(None)
