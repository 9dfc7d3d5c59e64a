"""What the building does with its loads: floors, members, masses and storey forces."""
