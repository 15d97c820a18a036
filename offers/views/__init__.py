"""The pages of the offer desk."""
